-- raw holds what was printed and what the user decided. core is rebuilt from it at every change.
CREATE SCHEMA raw;
CREATE SCHEMA core;

CREATE TABLE raw.format (version INTEGER NOT NULL);

CREATE TABLE raw.editions (
    edition VARCHAR NOT NULL,
    catalog VARCHAR NOT NULL,
    vendor VARCHAR NOT NULL,
    profile VARCHAR,
    language VARCHAR,
    market VARCHAR,
    source_file VARCHAR NOT NULL,
    sha256 VARCHAR NOT NULL,
    fingerprint VARCHAR NOT NULL,
    page_count INTEGER,
    edition_date DATE,
    loaded_at TIMESTAMP NOT NULL,
    load_order INTEGER NOT NULL,
    is_sample BOOLEAN NOT NULL,
    is_addition BOOLEAN NOT NULL,
    catalog_is_given BOOLEAN NOT NULL,
    superseded_by VARCHAR
);

CREATE TABLE raw.observations (
    observation_id BIGINT NOT NULL,
    edition VARCHAR NOT NULL,
    part_number VARCHAR NOT NULL,
    attribute VARCHAR NOT NULL,
    scope VARCHAR NOT NULL,
    raw_text VARCHAR NOT NULL,
    raw_unit VARCHAR,
    printed_value DOUBLE,
    printed_unit VARCHAR,
    value DOUBLE,
    step DOUBLE,
    text_value VARCHAR,
    unit VARCHAR,
    table_number INTEGER,
    column_number INTEGER,
    page INTEGER,
    x0 DOUBLE,
    top DOUBLE,
    x1 DOUBLE,
    bottom DOUBLE,
    line INTEGER,
    confidence DOUBLE,
    heading VARCHAR,
    context VARCHAR NOT NULL,
    note VARCHAR
);

CREATE TABLE raw.parts (
    edition VARCHAR NOT NULL,
    part_number VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    vendor VARCHAR NOT NULL,
    series VARCHAR NOT NULL,
    size DOUBLE,
    method VARCHAR,
    rail VARCHAR,
    spellings VARCHAR[] NOT NULL,
    groups VARCHAR[] NOT NULL,
    shares VARCHAR NOT NULL,  -- JSON text
    traits VARCHAR NOT NULL,  -- JSON text
    role VARCHAR NOT NULL,
    page INTEGER,
    line INTEGER
);

CREATE TABLE raw.notices (
    edition VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    message VARCHAR NOT NULL,
    page INTEGER,
    line INTEGER
);

-- The pages on which figures are printed, as a PDF of their own, so that a review can show them without the file.
CREATE TABLE raw.excerpts (edition VARCHAR NOT NULL, pages INTEGER[] NOT NULL, pdf BLOB NOT NULL);

CREATE TABLE raw.overrides (
    part_number VARCHAR NOT NULL,
    attribute VARCHAR NOT NULL,
    value DOUBLE,
    text_value VARCHAR,
    reason VARCHAR NOT NULL,
    source VARCHAR NOT NULL,
    printed_when_made VARCHAR  -- null until the override first matches
);

CREATE TABLE raw.preferences (catalog VARCHAR NOT NULL, rank INTEGER NOT NULL);

CREATE TABLE core.parts (
    part_number VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    vendor VARCHAR NOT NULL,
    series VARCHAR NOT NULL,
    size DOUBLE,
    method VARCHAR,
    rail VARCHAR,
    spellings VARCHAR[] NOT NULL,
    traits VARCHAR NOT NULL
);

CREATE TABLE core.specs (
    part_number VARCHAR NOT NULL,
    attribute VARCHAR NOT NULL,
    value DOUBLE,
    text_value VARCHAR,
    unit VARCHAR,
    status VARCHAR NOT NULL,
    rule VARCHAR NOT NULL,
    inherited_from VARCHAR,
    is_doubtful BOOLEAN NOT NULL,
    source VARCHAR NOT NULL
);

CREATE TABLE core.spec_sources (
    part_number VARCHAR NOT NULL,
    attribute VARCHAR NOT NULL,
    observation_id BIGINT,  -- null for an override
    role VARCHAR NOT NULL,
    read_as DOUBLE
);

CREATE TABLE core.conflicts (
    part_number VARCHAR NOT NULL,
    attribute VARCHAR,
    kind VARCHAR NOT NULL,
    status VARCHAR NOT NULL,
    rule VARCHAR NOT NULL,
    value DOUBLE,
    text_value VARCHAR,
    unit VARCHAR,
    explanation VARCHAR NOT NULL,
    repeat_key VARCHAR NOT NULL,
    summary VARCHAR NOT NULL
);
