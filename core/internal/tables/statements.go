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
	text = replaceEach(strings.Map(plainSpace, text), "Pr(", "P(", "p(", "P(", "π(", "P(")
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
		found = append(found, statement{
			outcome: strings.TrimSpace(outcome),
			given:   strings.TrimSpace(given),
			value:   literal{line: number, text: value},
		})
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
			others = append(others, readRow(line{number: i + 1, text: text}))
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
	return true, d.addStatements(all, indexOf(conditions))
}

// addStatements makes one grid of the transitions and one of the emissions.
func (d *document) addStatements(all []statement, states index) error {
	tables := map[role]*literal{transitionRole: {}, emissionRole: {}}
	for _, stated := range all {
		part := emissionRole
		if stated.given == "" {
			stated.given = Start
		}
		_, isState := states.exact[stated.outcome]
		if isState || stated.given == Start || isOneOf(stated.outcome, "STOP END End EOS </s> </S> <E> <e>") {
			part = transitionRole
		}
		names := []literal{{text: stated.given}, {text: stated.outcome, line: stated.value.line}}
		pair := literal{line: stated.value.line, isSet: true, items: names}
		tables[part].keys = append(tables[part].keys, pair)
		tables[part].items = append(tables[part].items, stated.value)
	}
	for _, part := range []role{transitionRole, emissionRole} {
		if tables[part].keys == nil {
			continue
		}
		g, err := d.gridOfPairs(*tables[part])
		if err != nil {
			return err
		}
		g.role = part
		g.line = tables[part].keys[0].line
		d.grids = append(d.grids, g)
	}
	return nil
}
