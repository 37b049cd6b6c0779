//go:build js && wasm

package main

// All conversion between Go and JavaScript is in this file. JavaScript writes a
// request into linear memory, calls an export, and reads the reply from there.

import (
	"bytes"
	"fmt"
	"runtime"
	"slices"
	"unsafe"

	"github.com/vmihailenco/msgpack/v5"
)

// keptBytes is the largest buffer worth keeping for the next call.
const keptBytes = 8 << 20

var (
	inbox  []byte
	outbox bytes.Buffer
	packed []int32
	// reply tells JavaScript where the last reply is.
	reply struct{ address, length, failed uint32 }
)

// Only JavaScript calls the exports, which a linter cannot see.
var _ = []any{reserve, call, tag}

// reserve returns the address at which to write a request of up to size bytes.
//
//go:wasmexport reserve
func reserve(size uint32) unsafe.Pointer {
	if cap(inbox) > keptBytes {
		inbox = nil
	}
	inbox = slices.Grow(inbox[:0], int(size)+1)[:size]
	return unsafe.Pointer(&inbox[:1][0])
}

// call answers a request of two msgpack values: a method's name and its arguments.
//
//go:wasmexport call
func call(length uint32) unsafe.Pointer {
	return answer(func() ([]byte, error) {
		// Nothing runs between calls, so this is the collector's chance to finish what it began.
		defer runtime.Gosched()
		decoder := msgpack.NewDecoder(bytes.NewReader(inbox[:length]))
		decoder.SetCustomStructTag("json")
		name, err := decoder.DecodeString()
		if err != nil {
			return nil, err
		}
		result, err := methods[name](decoder.Decode)
		if err != nil {
			return nil, err
		}
		outbox.Reset()
		if outbox.Cap() > keptBytes {
			outbox = bytes.Buffer{}
		}
		encoder := msgpack.NewEncoder(&outbox)
		encoder.SetCustomStructTag("json")
		encoder.UseCompactInts(true)
		err = encoder.Encode(result)
		return outbox.Bytes(), err
	})
}

// tag is the hot path: the request is UTF-8 prose, and the reply is the int32s of
// core.Tagger.AppendPacked. ascii says that offsets in bytes are right for JavaScript too.
//
//go:wasmexport tag
func tag(tagger int32, length uint32, ascii bool) unsafe.Pointer {
	return answer(func() (_ []byte, err error) {
		if 4*cap(packed) > keptBytes {
			packed = nil
		}
		// Prose has a token, and so three numbers, for about every five bytes.
		packed = slices.Grow(packed[:0], int(length)/3*2)
		// Not a copy: core keeps nothing that points into the text.
		text := unsafe.String(unsafe.SliceData(inbox), length)
		packed, err = taggers[tagger].AppendPacked(packed, text)
		if err != nil {
			return nil, err
		}
		if !ascii {
			convertOffsets(packed, text)
		}
		return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(packed))), 4*len(packed)), nil
	})
}

// convertOffsets turns the offsets in core.Tagger.AppendPacked's numbers into JavaScript's.
func convertOffsets(packed []int32, text string) {
	const perSentence = 2
	const perToken = 3
	offsets := utf16Offsets{text: text}
	for len(packed) > 0 {
		tokens := packed[0]
		packed = packed[perSentence:]
		for range tokens {
			packed[0] = int32(offsets.of(int(packed[0])))
			packed[1] = int32(offsets.of(int(packed[1])))
			packed = packed[perToken:]
		}
	}
}

// answer turns an error or a panic into a failed reply, so the next call works.
func answer(work func() ([]byte, error)) (address unsafe.Pointer) {
	var data []byte
	var err error
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
		reply.failed = 0
		if err != nil {
			outbox.Reset()
			outbox.WriteString(err.Error())
			data = outbox.Bytes()
			reply.failed = 1
		}
		reply.address = uint32(uintptr(unsafe.Pointer(unsafe.SliceData(data))))
		reply.length = uint32(len(data))
		address = unsafe.Pointer(&reply)
	}()
	data, err = work()
	return nil
}

// utf16Offsets converts offsets in bytes, which must never decrease, to JavaScript's.
type utf16Offsets struct {
	text          string
	bytes, excess int
}

func (u *utf16Offsets) of(offset int) int {
	excess := u.excess
	for _, b := range []byte(u.text[u.bytes:offset]) {
		if b&0xc0 == 0x80 { // a continuation byte adds no code unit
			excess++
		} else if b >= 0xf0 { // a four-byte character takes two
			excess--
		}
	}
	u.bytes = offset
	u.excess = excess
	return offset - excess
}

// progress tells JavaScript the share of a long call that is done.
//
//go:wasmimport tagtrellis progress
func progress(share float64)
