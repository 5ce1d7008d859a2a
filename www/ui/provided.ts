import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** A component that hands an object to all below it, and the hook with which they take it. */
export function provided<Value>() {
  const Context = createContext<Value | undefined>(undefined);
  function useProvided(): Value {
    const value = useContext(Context);
    if (value === undefined) throw new Error("A component stands outside its provider");
    return value;
  }
  return [Context.Provider, useProvided] as const;
}
