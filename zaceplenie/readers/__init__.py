"""From the bytes of drawings and tables to curves and rows."""
