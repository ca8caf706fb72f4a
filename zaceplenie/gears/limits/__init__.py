"""The limits of one gear and its tool."""
