# A sprocket for an 08B roller chain, with a keyed bore.
version: 1
kind: form
form: sprocket
chain: 08B
teeth: 17
bore_diameter: 20
keyway: {width: 6, depth: 2.8}
face_width: 7.2
