- id: zaceplenie-validate
  name: Validate Zaceplenie specs
  description: Check keys, consistency, geometry and `require` in gearing specs.
  entry: zaceplenie validate --only-specs
  language: python
  files: (^|/)specs/.*\.(?i:ya?ml|json)$
  require_serial: true
