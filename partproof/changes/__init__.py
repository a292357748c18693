"""What differs between two records, and which records a change would affect."""
