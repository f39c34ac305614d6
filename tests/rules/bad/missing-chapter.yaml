format: 1
id: missing-chapter
version: 1.0.0
title: One mistake
status: proposed
include: [chapter-2.yaml]
