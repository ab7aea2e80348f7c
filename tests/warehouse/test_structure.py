import duckdb

from tests.support import query
from warehouse.connection import FORMAT_VERSION
from warehouse.structure import MIGRATIONS, view_names


def test_a_plain_client_reads_every_view_and_finds_it_explained(db):
    with duckdb.connect(db, read_only=True) as client:
        views = dict(client.sql("SELECT view_name, comment FROM duckdb_views() WHERE NOT internal").fetchall())
        assert sorted(views) == sorted(view_names())
        assert all(views.values())
        columns = "SELECT column_name FROM duckdb_columns() WHERE schema_name = 'main' AND NOT internal"
        assert client.sql(f"{columns} AND comment IS NULL").fetchall() == []
        assert client.sql(f"{columns} AND comment LIKE 'Mass, in kg.'").fetchall() == [("mass_kg",), ("mass_kg",)]
        for view in views:
            client.sql(f"FROM {view}").fetchall()


def test_the_wide_views_carry_the_reconciled_figures(db):
    assert query(db, "SELECT rail, length_mm, thread FROM carriages WHERE part_number = 'TW-01-15'") == [
        ("TS-01-15", 74, "M5")
    ]
    assert query(db, "SELECT max_length_mm, max_length_on_request_mm FROM rails WHERE part_number = 'TS-01-15'") == [
        (3650, 4000)
    ]
    assert query(db, "SELECT holding_force_n FROM clamps WHERE part_number = 'L1018.CL20-30'") == [(250,)]


def test_each_format_has_its_migration():
    assert len(MIGRATIONS) == FORMAT_VERSION
