import type { Schemas } from "@/api/client";

export type Instruction = Schemas["Instruction"];
export type Item = Schemas["ListedInstruction"];
export type Cargo = Schemas["CargoChoice"];
export type Where = Schemas["PlaceChoice"];
export type Rule = Instruction["rule"];
export type Room = Schemas["InstructionRoom"];

export const ANY_CARGO: Cargo = {
  discharge_port: [],
  length_ft: [],
  kind: [],
  operator: [],
  container: [],
};

export const placesOf = ({ place, more_places }: Instruction): Where[] => [place, ...more_places];

/** Tells equal choices from others, whichever fields are left out. */
export const keyOf = (choice: object) =>
  JSON.stringify(
    Object.entries(choice)
      .filter(([, value]) => value != null && value.length !== 0)
      .sort(),
  );

/** An instruction for cargo that this call lacks, as a kept one often is, is not at fault. */
export const fallsShort = (room: Room) => room.boxes > 0 && room.message != null;
