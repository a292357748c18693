"""One file a revision, named vNNNN_topic.py. NNNN is its id, so the newest is known without Alembic."""
