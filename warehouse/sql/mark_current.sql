-- An edition is superseded by the next one of its catalog that prints any of the same figures.
-- Samples and the library are older than every real file. An edition with no date counts as of the day it was loaded.
WITH ranked AS (
    SELECT edition, catalog, is_addition,
        row_number() OVER (ORDER BY NOT (is_sample OR is_library), coalesce(edition_date, loaded_at::DATE), load_order) AS age
    FROM raw.editions
    QUALIFY count(*) OVER (PARTITION BY catalog) > 1
),
figures AS (
    SELECT DISTINCT r.*, o.part_number, o.attribute
    FROM ranked r
    JOIN raw.observations o USING (edition)
    JOIN raw.parts p USING (edition, part_number)
    -- Tables by size alone belong to the general pages, which every section of a catalog repeats.
    WHERE o.scope = 'part' AND NOT (p.role = 'rated' AND contains(p.traits, '"placeholder"'))
),
successors AS (
    SELECT earlier.edition, arg_min(later.edition, later.age) AS successor
    FROM figures earlier
    JOIN figures later USING (catalog, part_number, attribute)
    WHERE later.age > earlier.age AND NOT later.is_addition
    GROUP BY ALL
)
UPDATE raw.editions e SET superseded_by = (SELECT successor FROM successors s WHERE s.edition = e.edition)
