"""Certification: a developer's client goes through a suite of cases, and is judged by the messages that it sends."""
