package tables

import "slices"

// gridOf lays out a dict or list of rows. One with no rows inside it is itself a row.
func (d *document) gridOf(v literal) (*grid, error) {
	if len(v.keys) > 0 && v.keys[0].isSet {
		d.note("Read each pair of names on line %d as a row and then a column.", v.line)
		return d.gridOfPairs(v)
	}
	if !v.items[0].isSet {
		v = literal{items: []literal{v}}
	}
	g := &grid{rows: textsOf(v.keys)}
	if slices.ContainsFunc(v.items, func(row literal) bool { return row.keys != nil }) {
		return g, d.fillFromDicts(g, v.items)
	}
	for _, row := range v.items {
		if len(row.items) == 0 || len(row.items) != len(v.items[0].items) {
			return nil, d.fault(row.line, "this row has %d numbers, and the first has %d", len(row.items), len(v.items[0].items))
		}
		var cells []cell
		for _, item := range row.items {
			cells = append(cells, cellOf(item))
		}
		g.cells = append(g.cells, cells)
	}
	return g, nil
}

// cellOf keeps a list that stands for a number from passing as an empty cell.
func cellOf(v literal) cell {
	if v.isSet {
		return cell{"[…]", v.line}
	}
	return cell{v.text, v.line}
}

// gridOfPairs reads {("Hot", "Cold"): 0.4, ...}.
func (d *document) gridOfPairs(v literal) (*grid, error) {
	g := &grid{}
	var rows []literal
	positions := map[string]int{}
	for i, key := range v.keys {
		if len(key.items) != 2 {
			return nil, d.fault(key.line, "a key should be a name, or a pair of names")
		}
		name := key.items[0].text
		if _, seen := positions[name]; !seen {
			positions[name] = len(rows)
			g.rows = append(g.rows, name)
			rows = append(rows, literal{line: key.line, isSet: true})
		}
		row := &rows[positions[name]]
		row.keys = append(row.keys, key.items[1])
		row.items = append(row.items, v.items[i])
	}
	return g, d.fillFromDicts(g, rows)
}

// fillFromDicts gives the grid a column for each key of any row.
func (d *document) fillFromDicts(g *grid, rows []literal) error {
	g.sparse = true
	positions := map[string]int{}
	for _, row := range rows {
		if !row.isSet || len(row.keys) != len(row.items) {
			return d.fault(row.line, "this row is not a dict, as the others are")
		}
		for _, name := range textsOf(row.keys) {
			if _, seen := positions[name]; !seen {
				positions[name] = len(g.columns)
				g.columns = append(g.columns, name)
			}
		}
	}
	if len(rows)*len(g.columns) > maxCells {
		return d.fault(rows[0].line, "this table has over %d cells", maxCells)
	}
	for _, row := range rows {
		cells := slices.Repeat([]cell{{line: row.line}}, len(g.columns))
		for i, key := range row.keys {
			if cells[positions[key.text]].text != "" {
				return d.fault(key.line, "%q is in this row twice", key.text)
			}
			cells[positions[key.text]] = cellOf(row.items[i])
		}
		g.cells = append(g.cells, cells)
	}
	return nil
}
