"""Contact of two given profiles: how one guided link moves when the other pushes it.

In the right chart any guide is a plain slide along straight lanes (`guides`). Chords of the two profiles that
share a lane bar the driven link from some positions (`cells`). The edge of what is barred is then found on the
exact curves (`meeting`), and followed from one position of the driver to the next (`transmission`).
"""
