#!/bin/sh
# Stands in for Prisma's native schema engine (see prisma.config.ts). It must fail:
# Prisma would take silent success for "no drift".
echo "The native schema engine is not installed. Use: npm run migration -- NAME" >&2
exit 1
