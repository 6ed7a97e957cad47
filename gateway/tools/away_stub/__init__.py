"""The stub away exchange: a FIX peer that quotes, and answers orders as its scenario says."""
