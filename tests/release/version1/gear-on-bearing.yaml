# A thin planet between two opposite meshes. Its bearing keeps it round: 274 MPa, against 840 without a stiffness.
version: 1
kind: gear
name: Thin planet
module: 2
teeth: 30
bore_diameter: 48.7
face_width: 20
load: {force: 4000, diameter: 61}
support: {type: bearing, stiffness: 300}
