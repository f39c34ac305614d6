format: 1
id: changes-nothing
version: 1.0.0
title: Invented rules
status: proposed
amends: bow-height-2005
