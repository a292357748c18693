"""What other systems see: references, the release gate, webhooks, connectors and a watched folder."""
