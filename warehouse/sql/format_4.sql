-- Format 4. The user's price list as it was given, and the part that each of its rows names in the current editions.
CREATE TABLE raw.price_list (
    listed_as VARCHAR NOT NULL,
    price DOUBLE,
    currency VARCHAR,
    lead_time_days DOUBLE,
    is_approved BOOLEAN,
    source VARCHAR NOT NULL,
    loaded_at TIMESTAMP NOT NULL
);

CREATE TABLE core.priced_parts (
    listed_as VARCHAR NOT NULL,
    part_number VARCHAR NOT NULL
);

-- Here too, for a user whose own table has the name of the view.
CREATE VIEW core.price_list AS
SELECT part_number, price, currency, lead_time_days, is_approved, listed_as, source, loaded_at
FROM raw.price_list LEFT JOIN core.priced_parts USING (listed_as);
