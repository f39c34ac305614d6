format: 1
examples: []
