"""Makes `assess` fast for many designs and carriages. It changes no result, and no other part of calc imports it."""
