format: 1
id: no-rules
version: 1.0.0
title: One mistake
status: proposed
