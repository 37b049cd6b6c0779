package tables

import "slices"

// gridOf lays out a dict or list of rows. One with no rows inside it is itself a row.
func (d *document) gridOf(value literal) (*grid, error) {
	if len(value.keys) > 0 && value.keys[0].isSet {
		d.note("Read each pair of names on line %d as a row and then a column.", value.line)
		return d.gridOfPairs(value)
	}
	if !value.items[0].isSet {
		value = literal{items: []literal{value}}
	}
	table := &grid{rows: textsOf(value.keys)}
	if slices.ContainsFunc(value.items, func(row literal) bool { return row.keys != nil }) {
		return table, d.fillFromDicts(table, value.items)
	}
	for _, row := range value.items {
		if len(row.items) == 0 || len(row.items) != len(value.items[0].items) {
			return nil, d.fault(row.line, "this row has %d numbers, and the first has %d", len(row.items), len(value.items[0].items))
		}
		var cells []cell
		for _, item := range row.items {
			cells = append(cells, cellOf(item))
		}
		table.cells = append(table.cells, cells)
	}
	return table, nil
}

// cellOf keeps a list that stands for a number from passing as an empty cell.
func cellOf(v literal) cell {
	if v.isSet {
		return cell{text: "[…]", line: v.line}
	}
	return cell{text: v.text, line: v.line}
}

// gridOfPairs reads {("Hot", "Cold"): 0.4, ...}.
func (d *document) gridOfPairs(pairs literal) (*grid, error) {
	table := &grid{}
	var rows []literal
	positions := map[string]int{}
	for i, key := range pairs.keys {
		if len(key.items) != 2 {
			return nil, d.fault(key.line, "a key should be a name, or a pair of names")
		}
		name := key.items[0].text
		if _, seen := positions[name]; !seen {
			positions[name] = len(rows)
			table.rows = append(table.rows, name)
			rows = append(rows, literal{line: key.line, isSet: true})
		}
		row := &rows[positions[name]]
		row.keys = append(row.keys, key.items[1])
		row.items = append(row.items, pairs.items[i])
	}
	return table, d.fillFromDicts(table, rows)
}

// fillFromDicts gives the grid a column for each key of any row.
func (d *document) fillFromDicts(table *grid, rows []literal) error {
	table.sparse = true
	positions := map[string]int{}
	for _, row := range rows {
		if !row.isSet || len(row.keys) != len(row.items) {
			return d.fault(row.line, "this row is not a dict, as the others are")
		}
		for _, name := range textsOf(row.keys) {
			if _, seen := positions[name]; !seen {
				positions[name] = len(table.columns)
				table.columns = append(table.columns, name)
			}
		}
	}
	if len(rows)*len(table.columns) > maxCells {
		return d.fault(rows[0].line, "this table has over %d cells", maxCells)
	}
	for _, row := range rows {
		cells := slices.Repeat([]cell{{line: row.line}}, len(table.columns))
		for i, key := range row.keys {
			if cells[positions[key.text]].text != "" {
				return d.fault(key.line, "%q is in this row twice", key.text)
			}
			cells[positions[key.text]] = cellOf(row.items[i])
		}
		table.cells = append(table.cells, cells)
	}
	return nil
}
