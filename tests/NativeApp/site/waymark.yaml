theme: none
outputs: []
