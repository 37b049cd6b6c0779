//go:build js && wasm

package main

import (
	"reflect"

	"github.com/tagtrellis/tagtrellis/core"
	"github.com/vmihailenco/msgpack/v5"
)

func init() {
	msgpack.Register(core.Settings{}, encodeSettings, nil)
}

// encodeSettings writes the keys in the order of the definitions. A Go map has
// no order, but the JavaScript object that is made from it keeps the one it gets.
func encodeSettings(encoder *msgpack.Encoder, value reflect.Value) error {
	settings := value.Interface().(core.Settings)
	var namesAndValues []string
	for _, definition := range core.Definitions() {
		setting, applies := settings[definition.Name]
		if applies {
			namesAndValues = append(namesAndValues, definition.Name, setting)
		}
	}
	err := encoder.EncodeMapLen(len(namesAndValues) / 2)
	if err != nil {
		return err
	}
	for _, text := range namesAndValues {
		err = encoder.EncodeString(text)
		if err != nil {
			return err
		}
	}
	return nil
}
