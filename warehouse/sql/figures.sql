-- Every part with its figures and their rivals: all that the checks read.
WITH rivals AS (
    SELECT part_number, attribute, list(DISTINCT {'value': read_as, 'place': place}) AS rivals
    FROM spec_sources
    WHERE role = 'rejected' AND read_as IS NOT NULL
    GROUP BY ALL
),
sentences AS (
    SELECT part_number, attribute, string_agg(explanation, ' ' ORDER BY kind, explanation) AS conflict
    FROM core.conflicts
    GROUP BY ALL
),
first_catalogs AS (
    SELECT catalog
    FROM (SELECT DISTINCT vendor, catalog FROM raw.editions) LEFT JOIN raw.preferences USING (catalog)
    QUALIFY count(*) OVER (PARTITION BY vendor) = 1 OR rank = min(rank) OVER (PARTITION BY vendor)
),
-- An override has no observation, and is the user's own preference.
preferred AS (
    SELECT DISTINCT s.part_number, s.attribute
    FROM core.spec_sources s
    LEFT JOIN raw.observations o USING (observation_id)
    LEFT JOIN raw.editions e USING (edition)
    WHERE s.role <> 'rejected' AND (s.observation_id IS NULL OR e.catalog IN (FROM first_catalogs))
)
SELECT p.part_number, p.kind, p.vendor, p.series, p.size, p.method, p.rail, p.traits, p.spellings,
    list((s.attribute, s.value, s.text_value, s.unit, s.is_doubtful, s.source, s.inherited_from, r.rivals,
          coalesce(own.conflict, theirs.conflict), first.attribute IS NOT NULL)) FILTER (s.attribute IS NOT NULL)
FROM core.parts p
LEFT JOIN core.specs s ON s.part_number = p.part_number
LEFT JOIN rivals r ON r.part_number = s.part_number AND r.attribute = s.attribute
LEFT JOIN preferred first ON first.part_number = s.part_number AND first.attribute = s.attribute
LEFT JOIN sentences own ON own.part_number = s.part_number AND own.attribute = s.attribute
LEFT JOIN sentences theirs ON theirs.part_number = s.inherited_from AND theirs.attribute = s.attribute
GROUP BY ALL
ORDER BY p.vendor, p.series, p.size, p.part_number
