format: 1
id: icll
version: 1.0.0
title: Load Lines, in the edition that the keel date calls for
status: in-force
source: Annex I, Reg. 2(7) and 2(8) of the 2005 edition
note: >-
  A flag State that is party to the 1966 Convention alone may still assign freeboards under the 1966 text.
  Name icll-1966 for such a ship, whatever its keel date.
editions: [icll-1966, icll-2005]
examples: [examples/editions.yaml]
