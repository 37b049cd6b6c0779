package tables

import (
	"slices"
	"strings"
)

// block is a run of rows of numbers, with the lines of words above it.
type block struct {
	above []row
	rows  []row
}

// readLayout finds the grids of a text that is laid out as tables.
func (d *document) readLayout(lines []string) error {
	var current block
	var blocks []block
	finish := func() {
		if len(current.rows) > 0 {
			blocks = append(blocks, current)
			current = block{}
		}
	}
	rows := d.readRows(lines)
	for i, next := range rows {
		if !next.isData || namesColumns(next, rows[i+1:]) {
			finish()
			current.above = append(current.above, next)
			continue
		}
		// After a blank line, a row of another shape begins another table.
		if i > 0 && next.number > rows[i-1].number+1 && !sameShape(next, rows[i-1]) {
			finish()
		}
		if d.assignsStart(next) {
			finish()
		}
		current.rows = append(current.rows, next)
		d.hasTable = d.hasTable || next.numbers > 1 && !areIntegers(next.cells)
	}
	finish()
	d.readHeadings(current.above)
	for _, b := range blocks {
		err := d.readBlock(b)
		if err != nil {
			return err
		}
	}
	return nil
}

// assignsStart finds "π = [0.6 0.4]", which is no row of the table above it.
func (d *document) assignsStart(r row) bool {
	return roleOf(r.label()) == startRole && strings.Contains(d.lines[r.number-1], "=")
}

// readRows cuts up each line that is not blank, a comment or the version.
func (d *document) readRows(lines []string) []row {
	var rows []row
	for _, source := range stacked(withoutMarkup(lines)) {
		words := strings.FieldsFunc(source.text, func(next rune) bool { return strings.ContainsRune(" \t,;\"", next) })
		if len(words) == 0 || strings.Join(words, " ") == "version 1" {
			continue
		}
		next := readRow(source)
		if next.isComment() {
			d.leftOut = append(d.leftOut, source.number)
			continue
		}
		next.isData = next.isData && !next.isNumberedTitle(words) && !next.isSequence()
		pairs := readPairs(source)
		if pairs != nil {
			rows = append(rows, pairs...)
		} else {
			rows = append(rows, next)
		}
	}
	return rows
}

// isComment tells "# a remark" from the row of the tag or boundary named #.
func (r row) isComment() bool {
	if !strings.HasPrefix(strings.TrimSpace(r.text), "#") || isHeading(r.text) {
		return false
	}
	return !r.isData || strings.Contains(r.cells[0], " ") || r.numbers < len(nonEmpty(r.cells))-1
}

// isNumberedTitle finds "Table 1" and "1. Transitions", which look like rows.
func (r row) isNumberedTitle(words []string) bool {
	if r.numbers != 1 || len(words) < 2 {
		return false
	}
	if isNumber(words[0]) {
		return isHeading(r.text)
	}
	isCaption := isOneOf(strings.ToLower(words[0]), "table figure fig. exercise problem question")
	return isCaption && number(words[1]) >= 1 && !slices.ContainsFunc(words, isBlank)
}

// isSequence finds the "Observations: 3 1 3" that an exercise asks about.
func (r row) isSequence() bool {
	isNamedSo := mentions(r.label(), "observ sequence") || r.label() == "O"
	hasNumberOverOne := slices.ContainsFunc(r.cells, func(text string) bool { return number(text) > 1 })
	return isNamedSo && areIntegers(r.cells) && hasNumberOverOne
}

// readPairs makes a header and a row of "Start: Hot 0.8, Cold 0.2". It gives nil for any other line.
func readPairs(source line) []row {
	title, rest, _ := strings.Cut(source.text, ":")
	if !isHeading(title) {
		title, rest = "", source.text
	}
	words := splitAtSpaces(replaceEach(rest, ", ", " ", ";", " ", ":", " ", "=", " ", "P(", "", "p(", "", "π(", "", ")", ""))
	if len(words) < 4 || len(words)%2 == 1 {
		return nil
	}
	var names, values []string
	for i := 0; i < len(words); i += 2 {
		pair := words[i : i+2]
		if isNumber(pair[0]) || isBlank(pair[0]) || !isProbability(pair[1]) {
			return nil
		}
		names = append(names, pair[0])
		values = append(values, pair[1])
	}
	if title == "" && !strings.ContainsAny(rest, ",:=") {
		return nil
	}
	header := readRow(line{number: source.number, text: title + "\t" + strings.Join(names, "\t")})
	return []row{header, readRow(line{number: source.number, text: strings.Join(values, "\t")})}
}

func sameShape(a, b row) bool {
	return len(a.cells) == len(b.cells) || len(nonEmpty(a.cells)) == len(nonEmpty(b.cells))
}

// namesColumns reports whether a row of numbers is a header, such as the ice creams' "1 2 3".
func namesColumns(r row, below []row) bool {
	names := nonEmpty(r.cells)
	corner := ""
	if !isNumber(names[0]) {
		corner, names = names[0], names[1:]
	}
	if len(below) == 0 || !below[0].isData || len(names) == 0 {
		return false
	}
	seen := map[string]bool{}
	for _, name := range names {
		if !isInteger(name) || seen[name] {
			return false
		}
		seen[name] = true
	}
	// "2 0 1" may be the row of a state named 2, but no probability is over 1.
	if slices.ContainsFunc(names[1:], func(name string) bool { return number(name) > 1 }) {
		ascends := number(names[0]) < number(names[1])
		if corner != "" && !isCorner(corner) && !ascends {
			return false
		}
		return !areIntegers(below[0].cells) || number(names[0]) <= 1
	}
	cornerFits := corner == "" || isCorner(corner) && !isStartName(corner)
	return cornerFits && len(nonEmpty(below[0].cells)) == len(names)+1
}

// readHeadings returns the role that the last heading names. Other lines are lists of names, or are left out.
func (d *document) readHeadings(rows []row) role {
	named := noRole
	for _, heading := range rows {
		title, rest, _ := strings.Cut(strings.Replace(heading.text, "=", ":", 1), ":")
		names := strings.FieldsFunc(rest, func(heading rune) bool { return strings.ContainsRune(" \t,;{}[]()'\"*", heading) })
		declared := newList(strings.TrimSpace(title), heading.number, names)
		switch {
		case isHeading(heading.text) && (len(names) == 0 || roleOf(title) != startRole):
			named = roleOf(heading.text)
		case declared != nil && len(names) > 1:
			d.lists = append(d.lists, declared)
		default:
			d.leftOut = append(d.leftOut, heading.number)
			if roleOf(heading.text) != noRole {
				named = roleOf(heading.text)
			}
		}
		d.hasTable = d.hasTable || isHeading(heading.text) && len(heading.text) > 8
	}
	return named
}
