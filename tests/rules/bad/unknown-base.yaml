format: 1
id: unknown-base
version: 1.0.0
title: One mistake
status: proposed
amends: icll-2050
