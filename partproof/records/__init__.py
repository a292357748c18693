"""The database and the audit trail."""
