"""The nouns: a guide, a check, a finding and a traced number."""
