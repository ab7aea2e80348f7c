-- Format 2. Why a figure's meaning is in doubt has a column of its own, and confidence is left to OCR.
ALTER TABLE raw.observations ADD COLUMN doubt VARCHAR;
UPDATE raw.observations
SET doubt = CASE WHEN confidence = 0 THEN 'qualified' ELSE 'unsure_column' END, confidence = NULL
WHERE confidence = 0 OR (confidence = 0.5 AND page IS NULL);

-- A catalog's profile may be inferred, and is then kept with each edition.
ALTER TABLE raw.editions ADD COLUMN published INTEGER;
ALTER TABLE raw.editions ADD COLUMN inferred_profile VARCHAR;  -- YAML
ALTER TABLE raw.editions ADD COLUMN is_confirmed BOOLEAN DEFAULT false;
ALTER TABLE raw.editions ADD COLUMN is_library BOOLEAN DEFAULT false;

CREATE TABLE raw.meanings (
    edition VARCHAR NOT NULL,
    table_number INTEGER NOT NULL,
    column_number INTEGER NOT NULL,
    heading VARCHAR NOT NULL,
    attributes VARCHAR[] NOT NULL,
    unit VARCHAR,
    evidence VARCHAR,
    example VARCHAR NOT NULL,
    page INTEGER,
    x0 DOUBLE,
    top DOUBLE,
    x1 DOUBLE,
    bottom DOUBLE
);
