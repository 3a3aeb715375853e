import { askCurrent } from "../../session/client/engine";
import { replaceTexts } from "../../session/editing";
import { store } from "../../session/store";

/** Writes the JSON in the source as TOML, in one step that can be undone. */
export async function convertJsonSource(): Promise<void> {
  const conversion = await askCurrent("convertJson", null);
  if (!conversion || "problem" in conversion) return;
  const name = store.getState().name.replace(/\.(?:json[c5l]?|ndjson)$/i, ".toml");
  replaceTexts({ source: conversion.text, name }, "Converted the JSON to TOML.");
}
