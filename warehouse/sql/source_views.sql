-- One row per loaded file.
CREATE OR REPLACE VIEW editions AS
SELECT
    edition,  -- The edition's name.
    catalog,  -- One vendor's series in one market.
    vendor,  -- Who publishes it.
    source_file,  -- The name of the file that was loaded.
    sha256,  -- Hash of the file's bytes.
    superseded_by IS NULL AS is_current,  -- Whether its figures are in use. A replaced edition's are not.
    superseded_by,  -- The edition that replaced it.
    is_sample,  -- A bundled sample: re-typeset figures, not the vendor's document.
    edition_date,  -- The date that the user gave.
    loaded_at,  -- When it was first loaded, in UTC.
    profile,  -- The profile that read it; null for a user's own figures.
    language,  -- The language of its text.
    market,  -- The market for which it is published.
    page_count,  -- Pages of a PDF.
    (SELECT count(*) FROM raw.parts p WHERE p.edition = e.edition AND p.role <> 'named')
        AS part_count,  -- Parts that it gives figures for.
    (SELECT count(*) FROM raw.observations o WHERE o.edition = e.edition)
        AS observation_count,  -- Values read from it.
    published,  -- The year in which it says that it was published.
    is_library,  -- Bundled figures from a maker's catalog, without its pages.
    inferred_profile IS NOT NULL AS is_inferred,  -- Railbook worked out what its columns mean.
    inferred_profile IS NULL OR is_confirmed AS is_confirmed  -- False until its inferred columns are confirmed; its parts are then conditional at best.
FROM raw.editions e
ORDER BY catalog, load_order;

-- One row per printed value, in every edition, never edited.
CREATE OR REPLACE VIEW observations AS
SELECT
    o.observation_id,  -- Identifies the observation.
    o.edition,
    e.catalog,
    e.source_file,
    e.superseded_by IS NULL AS is_current,
    o.* EXCLUDE (observation_id, edition, doubt),
    e.source_file || coalesce(', page ' || o.page, ', line ' || o.line) AS place,  -- The file with its page or line.
    o.doubt
FROM raw.observations o
JOIN raw.editions e USING (edition);

-- One row per table, column, row, cell or page that was not understood, or that was read after a repair.
CREATE OR REPLACE VIEW notices AS
SELECT
    n.edition,
    e.source_file,
    e.superseded_by IS NULL AS is_current,
    n.kind,  -- What is in question: table, column, row, cell, ambiguous, statement, page, repair, left_out (struck or hidden), footnote, or figures (a main column).
    n.page,
    n.line,
    n.message  -- What happened, in plain words.
FROM raw.notices n
JOIN raw.editions e USING (edition);

-- One row per column of a table of parts, in the editions whose profile was inferred.
CREATE OR REPLACE VIEW meanings AS
SELECT
    m.edition,
    e.catalog,
    e.superseded_by IS NULL AS is_current,
    m.table_number,
    m.column_number,
    m.page,
    m.heading,
    m.example,  -- Its first value, as printed.
    m.attributes,  -- What it was taken for. Empty where it is not read.
    m.unit,  -- The unit in which it was read.
    m.evidence  -- Why it was taken so, or why it was left open. Null for a column that nothing needs.
FROM raw.meanings m
JOIN raw.editions e USING (edition);

-- One row per figure that the user has decided.
CREATE OR REPLACE VIEW overrides AS
SELECT
    part_number,
    attribute,
    value,  -- The user's number, in the attribute's unit.
    text_value,
    reason,  -- Why, in the user's words.
    source,  -- The overrides file and its row.
    printed_when_made  -- What the catalogs printed when it was first applied.
FROM raw.overrides;

-- One row per catalog whose values the user prefers to the safe side.
CREATE OR REPLACE VIEW preferences AS
SELECT
    catalog,
    rank  -- The order of preference; 1 is the most preferred.
FROM raw.preferences;

-- One row per part and attribute, reconciled over the current editions.
CREATE OR REPLACE VIEW specs AS
SELECT * FROM core.specs;

-- One row per reconciled figure and each printed value or override behind it.
CREATE OR REPLACE VIEW spec_sources AS
SELECT
    s.part_number,
    s.attribute,
    s.role,  -- kept, agrees, corrected (a unit slip), rejected, or override.
    s.observation_id,  -- The observation; null for an override.
    o.part_number AS printed_for,  -- The part or series for which it is printed.
    o.raw_text || CASE WHEN contains(o.raw_text, o.raw_unit) THEN '' ELSE coalesce(' ' || o.raw_unit, '') END
        AS printed,  -- The value with its unit, as printed.
    s.read_as,  -- The number in the attribute's unit, after any correction of its unit.
    o.edition,
    o.catalog,
    coalesce(o.place, v.source) AS place,
    coalesce(o.note, v.reason) AS note  -- The user's note on a figure, or the override's reason.
FROM core.spec_sources s
JOIN core.specs spec USING (part_number, attribute)
LEFT JOIN observations o USING (observation_id)
LEFT JOIN raw.overrides v
    ON CASE WHEN s.role = 'override' THEN coalesce(spec.inherited_from, s.part_number) END = v.part_number
    AND s.attribute = v.attribute;

-- One row per disagreement or misprint in the current editions.
CREATE OR REPLACE VIEW conflicts AS
SELECT
    c.*,
    coalesce(s.candidates, []) AS candidates  -- Every printing, with its value, role and place.
FROM core.conflicts c
LEFT JOIN (
    SELECT part_number, attribute,
        list({'printed': printed, 'value': read_as, 'role': role, 'catalog': catalog, 'place': place,
              'observation_id': observation_id} ORDER BY read_as, place, printed) AS candidates
    FROM spec_sources
    SEMI JOIN core.conflicts USING (part_number, attribute)
    GROUP BY ALL
) s USING (part_number, attribute);
