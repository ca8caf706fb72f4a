"""Gears whose pitch curves are not circles."""
