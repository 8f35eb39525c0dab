/** The value of a cell by the type in its header, or undefined where it is not of that type. */
const TYPES = {
  String: (text) => text,
  Int: (text) => (/^-?\d+$/.test(text) ? Number(text) : undefined),
  Double: (text) => (Number.isNaN(Number(text)) ? undefined : Number(text)),
  Bool: (text) => text === 'true',
};

/** Strict RFC 4180. A blank cell is null. */
export function parseCsv(text) {
  const cell = /(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n)/y;
  const rows = [[]];
  while (cell.lastIndex < text.length) {
    const at = cell.lastIndex;
    const match = cell.exec(text);
    if (!match) throw new Error(`Not CSV at ${JSON.stringify(text.slice(at, at + 40))}`);
    rows.at(-1).push(match[1]?.replaceAll('""', '"') ?? (match[2] || null));
    if (match[3] !== ',') rows.push([]);
  }
  return rows.slice(0, -1);
}

/** Adds files in Neptune's openCypher load format to a graph, nodes first. Gives the loader's error log. */
export function loadFiles({ db, nodes, edges }, files) {
  const errors = [];
  const records = files.flatMap(({ name: fileName, text }) => {
    try {
      const [header, ...rows] = parseCsv(text);
      return rows.map((row) => ({ fileName, ...recordOf(header, row) }));
    } catch (error) {
      errors.push({ errorCode: 'PARSING_ERROR', errorMessage: error.message, fileName });
      return [];
    }
  });
  for (const { system, properties } of records.filter(({ system }) => system.LABEL)) {
    const node = nodes.has(system.ID) && db.getNode(nodes.get(system.ID));
    if (!node) nodes.set(system.ID, db.createNode(system.LABEL.split(';'), properties).id);
    // A node that is there already keeps the values that it has.
    else
      for (const [name, value] of Object.entries(properties))
        if (node.get(name) === null || node.get(name) === undefined) db.setNodeProperty(node.id, name, value);
  }
  for (const { system, properties, fileName } of records.filter(({ system }) => system.TYPE)) {
    const [start, end] = [nodes.get(system.START_ID), nodes.get(system.END_ID)];
    if (start === undefined || end === undefined) {
      errors.push({ errorCode: 'FROM_OR_TO_VERTEX_ARE_MISSING', errorMessage: `${system.ID} lacks an end`, fileName });
    } else if (!(edges.has(system.ID) && db.getEdge(edges.get(system.ID)))) {
      edges.set(system.ID, db.createEdge(start, end, system.TYPE, properties).id);
    }
  }
  return errors;
}

function recordOf(header, row) {
  if (row.length !== header.length) throw new Error(`A row has ${row.length} cells, not ${header.length}`);
  const record = { system: {} as Record<string, string>, properties: {} };
  header.forEach((column, i) => {
    const [name, type] = column.split(':');
    if (row[i] === null) return;
    const value = name === '' ? row[i] : TYPES[type]?.(row[i]);
    if (value === undefined) throw new Error(`${row[i]} does not fit ${column}`);
    (name === '' ? record.system : record.properties)[name || type] = value;
  });
  if (!record.system.ID || !(record.system.LABEL || record.system.TYPE)) throw new Error('A row lacks an id or a kind');
  return record;
}
