"""Finding out what gear a drawing shows, or a caliper has measured."""
