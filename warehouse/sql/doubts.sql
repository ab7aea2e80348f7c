-- Format 2. Why a figure's meaning is in doubt has a column of its own, and confidence is left to OCR.
ALTER TABLE raw.observations ADD COLUMN doubt VARCHAR;
UPDATE raw.observations
SET doubt = CASE WHEN confidence = 0 THEN 'qualified' ELSE 'unsure_column' END, confidence = NULL
WHERE confidence = 0 OR (confidence = 0.5 AND page IS NULL);
