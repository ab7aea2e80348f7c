"""A name or a YAML file goes in, and a profile comes out. The bundled ones stand here."""
