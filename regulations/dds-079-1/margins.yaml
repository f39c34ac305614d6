# Margins on KG and displacement.
rules:
  kg_margin: {title: Margin on KG, clause: 079-1-e.6, unit: m, formula: 0 m}
  wind_kg_margin: {title: Margin on KG in beam winds, clause: 079-1-e.6, unit: m, formula: 0 m}
