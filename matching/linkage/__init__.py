"""Intermarket linkage: away markets' quotes, orders to and from them, and HAL's exposure before routing."""
