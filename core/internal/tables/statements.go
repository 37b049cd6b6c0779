package tables

import (
	"slices"
	"strings"
)

// statement is "P(outcome | given) = value". A start's has nothing given.
type statement struct {
	outcome, given string
	value          literal
}

// statementsIn reads a line that is nothing but statements, or gives nil.
func statementsIn(number int, text string) []statement {
	text = replaceEach(strings.Map(plainSpace, text), "Pr(", "P(", "p(", "P(")
	pieces := strings.Split(text, "P(")
	if strings.Trim(pieces[0], " \t-*•$") != "" {
		return nil
	}
	var found []statement
	for _, piece := range pieces[1:] {
		event, value, _ := strings.Cut(piece, "=")
		event, closed := strings.CutSuffix(strings.TrimSpace(event), ")")
		if !closed {
			return nil
		}
		outcome, given, _ := strings.Cut(event, "|")
		value = strings.TrimSpace(strings.TrimRight(value, " \t,;.$"))
		if value == "" {
			return nil
		}
		found = append(found, statement{strings.TrimSpace(outcome), strings.TrimSpace(given), literal{line: number, text: value}})
	}
	return found
}

// readStatements makes grids of a model that is written a probability at a time. It reports whether the text is one.
func (d *document) readStatements() (bool, error) {
	var all []statement
	var others []row
	var conditions []string
	for i, text := range d.lines {
		found := statementsIn(i+1, text)
		if found == nil && strings.TrimSpace(text) != "" && !isRule(text) {
			others = append(others, readRow(line{i + 1, text}))
		}
		for _, s := range found {
			if s.given != "" {
				conditions = append(conditions, s.given)
			}
		}
		all = append(all, found...)
	}
	if len(conditions) < 2 || slices.ContainsFunc(others, func(r row) bool { return r.isData && r.numbers > 1 }) {
		return false, nil
	}
	d.hasTable = true
	d.readHeadings(others)
	// A state is whatever something is conditioned on. Any other outcome is a symbol.
	states := indexOf(conditions)
	tables := map[role]*literal{transitionRole: {}, emissionRole: {}}
	for _, s := range all {
		part := emissionRole
		if s.given == "" {
			s.given = Start
		}
		_, isState := states.exact[s.outcome]
		if isState || s.given == Start || isOneOf(s.outcome, "STOP END End EOS </s> </S> <E> <e>") {
			part = transitionRole
		}
		pair := literal{line: s.value.line, isSet: true, items: []literal{{text: s.given}, {text: s.outcome, line: s.value.line}}}
		tables[part].keys = append(tables[part].keys, pair)
		tables[part].items = append(tables[part].items, s.value)
	}
	for _, part := range []role{transitionRole, emissionRole} {
		if tables[part].keys == nil {
			continue
		}
		g, err := d.gridOfPairs(*tables[part])
		if err != nil {
			return true, err
		}
		g.role, g.line = part, tables[part].keys[0].line
		d.grids = append(d.grids, g)
	}
	return true, nil
}
