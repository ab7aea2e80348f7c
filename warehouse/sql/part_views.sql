-- One row per part in the current editions.
CREATE OR REPLACE VIEW parts AS
SELECT
    part_number,
    kind,  -- carriage, rail or clamp.
    vendor,  -- Who makes it.
    series,  -- Parts of one design in several sizes.
    size,  -- Nominal size.
    method,  -- How a carriage is checked: drylin_t, automotion or iso14728.
    rail,  -- The standard rail of a carriage or a clamp.
    spellings  -- Other spellings of the part number.
FROM core.parts;

-- One row per carriage, with its reconciled figures. Null is a figure that is missing or in an open conflict.
CREATE OR REPLACE VIEW carriages AS
SELECT
    p.part_number,
    p.vendor,
    p.series,
    p.size,
    p.method,
    p.rail,
    any_value(s.value) FILTER (s.attribute = 'height') AS height_mm,
    any_value(s.value) FILTER (s.attribute = 'width') AS width_mm,
    any_value(s.value) FILTER (s.attribute = 'length') AS length_mm,
    any_value(s.value) FILTER (s.attribute = 'mass') AS mass_kg,
    any_value(s.value) FILTER (s.attribute = 'hole_spacing_across') AS hole_spacing_across_mm,
    any_value(s.value) FILTER (s.attribute = 'hole_spacing_along') AS hole_spacing_along_mm,
    any_value(s.text_value) FILTER (s.attribute = 'thread') AS thread,
    any_value(s.text_value) FILTER (s.attribute = 'screw') AS screw,
    any_value(s.value) FILTER (s.attribute = 'screw_torque_max') AS screw_torque_max_nm,
    any_value(s.value) FILTER (s.attribute = 'static_load_down') AS static_load_down_n,
    any_value(s.value) FILTER (s.attribute = 'static_load_up') AS static_load_up_n,
    any_value(s.value) FILTER (s.attribute = 'static_load_side') AS static_load_side_n,
    any_value(s.value) FILTER (s.attribute = 'static_moment_roll') AS static_moment_roll_nm,
    any_value(s.value) FILTER (s.attribute = 'static_moment_pitch') AS static_moment_pitch_nm,
    any_value(s.value) FILTER (s.attribute = 'static_moment_yaw') AS static_moment_yaw_nm,
    any_value(s.value) FILTER (s.attribute = 'dynamic_load_50km') AS dynamic_load_50km_n,
    any_value(s.value) FILTER (s.attribute = 'dynamic_load_100km') AS dynamic_load_100km_n,
    any_value(s.value) FILTER (s.attribute = 'dynamic_moment_roll') AS dynamic_moment_roll_nm,
    any_value(s.value) FILTER (s.attribute = 'dynamic_moment_longitudinal') AS dynamic_moment_longitudinal_nm,
    any_value(s.value) FILTER (s.attribute = 'element_load_max') AS element_load_max_n,
    any_value(s.value) FILTER (s.attribute = 'max_speed') AS max_speed_m_s,
    any_value(s.value) FILTER (s.attribute = 'max_acceleration') AS max_acceleration_m_s2,
    any_value(s.value) FILTER (s.attribute = 'temperature_min') AS temperature_min_c,
    any_value(s.value) FILTER (s.attribute = 'temperature_max') AS temperature_max_c,
    any_value(s.text_value) FILTER (s.attribute = 'spare_liner_set') AS spare_liner_set,
    coalesce(dynamic_load_100km_n, dynamic_load_50km_n / $RATIO_OF_BASES)
        AS dynamic_load_iso_n,  -- A rolling guide's dynamic rating for 100 km, as printed or from the one for 50 km, in N. Compare makers by this one.
    any_value(s.value) FILTER (s.attribute = 'hole_count') AS hole_count,
    any_value(s.value) FILTER (s.attribute = 'through_hole') AS through_hole_mm,
    string_agg(s.attribute, ', ' ORDER BY s.attribute) FILTER (s.is_doubtful)
        AS doubtful  -- The attributes that were read with doubt; null where there is none.
FROM core.parts p
LEFT JOIN core.specs s USING (part_number)
WHERE p.kind = 'carriage'
GROUP BY p.part_number, p.vendor, p.series, p.size, p.method, p.rail;

-- One row per rail, with its reconciled figures.
CREATE OR REPLACE VIEW rails AS
SELECT
    p.part_number,
    p.vendor,
    p.series,
    p.size,
    any_value(s.value) FILTER (s.attribute = 'rail_width') AS rail_width_mm,
    any_value(s.value) FILTER (s.attribute = 'rail_height') AS rail_height_mm,
    any_value(s.value) FILTER (s.attribute = 'mass_per_length') AS mass_per_length_kg_m,
    any_value(s.value) FILTER (s.attribute = 'max_length') AS max_length_mm,
    any_value(s.value) FILTER (s.attribute = 'max_length_on_request') AS max_length_on_request_mm,
    any_value(s.value) FILTER (s.attribute = 'hole_pitch') AS hole_pitch_mm,
    any_value(s.value) FILTER (s.attribute = 'start_distance_min') AS start_distance_min_mm,
    any_value(s.value) FILTER (s.attribute = 'start_distance_max') AS start_distance_max_mm,
    any_value(s.value) FILTER (s.attribute = 'end_distance_min') AS end_distance_min_mm,
    any_value(s.value) FILTER (s.attribute = 'end_distance_max') AS end_distance_max_mm,
    any_value(s.text_value) FILTER (s.attribute = 'rail_screw') AS rail_screw,
    any_value(s.value) FILTER (s.attribute = 'area_moment_y') AS area_moment_y_mm4,
    any_value(s.value) FILTER (s.attribute = 'area_moment_z') AS area_moment_z_mm4,
    any_value(s.value) FILTER (s.attribute = 'section_modulus_y') AS section_modulus_y_mm3,
    any_value(s.value) FILTER (s.attribute = 'section_modulus_z') AS section_modulus_z_mm3
FROM core.parts p
LEFT JOIN core.specs s USING (part_number)
WHERE p.kind = 'rail'
GROUP BY ALL;

-- One row per clamp, with its reconciled figures.
CREATE OR REPLACE VIEW clamps AS
SELECT
    p.part_number,
    p.vendor,
    p.series,
    p.size,
    p.rail,
    any_value(s.value) FILTER (s.attribute = 'height') AS height_mm,
    any_value(s.value) FILTER (s.attribute = 'width') AS width_mm,
    any_value(s.value) FILTER (s.attribute = 'length') AS length_mm,
    any_value(s.value) FILTER (s.attribute = 'mass') AS mass_kg,
    any_value(s.text_value) FILTER (s.attribute = 'thread') AS thread,
    any_value(s.value) FILTER (s.attribute = 'holding_force') AS holding_force_n,
    any_value(s.value) FILTER (s.attribute = 'clamp_torque_max') AS clamp_torque_max_nm
FROM core.parts p
LEFT JOIN core.specs s USING (part_number)
WHERE p.kind = 'clamp'
GROUP BY ALL;

-- One row per ordered pair of carriages that fit the same place: the same height, and the same width or hole pattern.
CREATE OR REPLACE VIEW comparable_parts AS
WITH rated AS (
    -- A block with two holes has only one spacing. Any other blank spacing is not known.
    SELECT *, $FOR_50_KM AS for_50km_n,
        coalesce(hole_spacing_across_mm, CASE WHEN hole_count = 2 AND hole_spacing_along_mm > 0 THEN 0 END) AS across,
        coalesce(hole_spacing_along_mm, CASE WHEN hole_count = 2 AND hole_spacing_across_mm > 0 THEN 0 END) AS along
    FROM carriages
), pairs AS (
    SELECT a, b,
        a.width_mm = b.width_mm AS same_width,
        a.across = b.across AND a.along = b.along AS same_holes,
        (a.method = 'drylin_t') = (b.method = 'drylin_t') AS are_alike
    FROM rated a
    JOIN rated b ON a.height_mm = b.height_mm AND a.part_number <> b.part_number
)
SELECT
    a.part_number AS part_number,
    b.part_number AS other_part_number,  -- The carriage that could take its place.
    b.vendor AS other_vendor,  -- Who makes the other carriage.
    CASE WHEN same_width AND same_holes THEN 'exact' WHEN same_holes THEN 'same_holes' ELSE 'same_envelope' END
        AS fit,  -- exact: height, width and the hole pattern agree. same_holes: the width does not. same_envelope: the holes do not, or are unknown.
    b.width_mm - a.width_mm AS width_difference_mm,  -- How much wider the other is.
    b.length_mm - a.length_mm AS length_difference_mm,  -- How much longer the other is.
    a.thread = b.thread AS same_thread,  -- Whether the mounting threads agree.
    a.rail = b.rail AS same_rail,  -- Whether both run on one rail; if not, the rail must be replaced too.
    CASE WHEN are_alike THEN b.static_load_down_n / a.static_load_down_n END
        AS static_ratio,  -- The other's static rating over this one's. Null between a plain bearing and a rolling guide.
    b.for_50km_n / a.for_50km_n AS dynamic_ratio,  -- The same for the dynamic ratings, both taken for 50 km.
    CASE WHEN are_alike THEN least(b.static_moment_roll_nm / a.static_moment_roll_nm, b.static_moment_pitch_nm / a.static_moment_pitch_nm,
        b.static_moment_yaw_nm / a.static_moment_yaw_nm) END
        AS moment_ratio,  -- The least such ratio of the static moment ratings that both have.
    nullif(concat_ws(', ', a.doubtful, b.doubtful), '')
        AS doubtful  -- The attributes of either carriage that were read with doubt, so that the fit or a ratio may be wrong.
FROM pairs
WHERE same_width OR same_holes;

-- One row per line of the price list that you gave to `railbook prices`.
CREATE OR REPLACE VIEW price_list AS
SELECT
    part_number,  -- The part that the line names; null where the current editions have none.
    price,  -- For one carriage or clamp, or for a metre of rail.
    currency,  -- The same in every row.
    lead_time_days,  -- From the order to the delivery.
    is_approved,  -- Whether you may use the part.
    listed_as,  -- The part number as the list spells it.
    source AS listed_in,  -- The file, and the place in it.
    loaded_at  -- When the list was loaded, in UTC.
FROM core.price_list;
