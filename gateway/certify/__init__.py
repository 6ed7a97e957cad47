"""Certification: suites of cases that a developer's client is taken through, and judged on the wire."""
