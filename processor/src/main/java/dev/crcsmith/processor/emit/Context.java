package dev.crcsmith.processor.emit;

import dev.crcsmith.processor.plan.Plan;

/** What every emitter of one class works from. */
record Context(Plan plan, Register register, Syntax syntax) {}
