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
)
SELECT p.part_number, p.kind, p.vendor, p.series, p.size, p.method, p.rail, p.traits,
    list((s.attribute, s.value, s.text_value, s.source, s.inherited_from, s.is_doubtful, r.rivals,
          coalesce(own.conflict, theirs.conflict))) FILTER (s.attribute IS NOT NULL)
FROM core.parts p
LEFT JOIN core.specs s ON s.part_number = p.part_number
LEFT JOIN rivals r ON r.part_number = s.part_number AND r.attribute = s.attribute
LEFT JOIN sentences own ON own.part_number = s.part_number AND own.attribute = s.attribute
LEFT JOIN sentences theirs ON theirs.part_number = s.inherited_from AND theirs.attribute = s.attribute
GROUP BY ALL
ORDER BY p.vendor, p.series, p.size, p.part_number
