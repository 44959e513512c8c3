const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

const isUuid = (text: string): boolean => UUID.test(text);

/** Opaque, and safe in a URL. */
export function toGlobalId(typeName: string, id: string): string {
  return Buffer.from(`${typeName}:${id}`).toString('base64url');
}

export function parseGlobalId(globalId: string): { typeName: string; id: string } | null {
  const [typeName, id = ''] = Buffer.from(globalId, 'base64url').toString().split(':');
  return isUuid(id) && toGlobalId(typeName, id) === globalId ? { typeName, id } : null;
}

/** The database id, or null where the global id is malformed or of another type. */
export function fromGlobalId(typeName: string, globalId: string): string | null {
  const parsed = parseGlobalId(globalId);
  return parsed?.typeName === typeName ? parsed.id : null;
}
