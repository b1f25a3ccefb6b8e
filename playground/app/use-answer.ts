import { useEffect, useEffectEvent, useState } from 'react'

type Answer<Value> = { value?: Value; error?: Error }

/**
 * The answer to a request, which is not made while `args` is undefined. It is made again when `tick` changes: the old
 * answer is then shown until the new one arrives, and stays if the request fails.
 */
export function useAnswer<Args extends string[], Value>(
  request: (...args: Args) => Promise<Value>,
  args: NoInfer<Args> | undefined,
  tick?: number,
): Answer<Value> {
  const key = JSON.stringify(args)
  const [answer, setAnswer] = useState<Answer<Value> & { key?: string }>({})
  const ask = useEffectEvent(() => args && request(...args))
  useEffect(() => {
    let isWanted = true
    ask()?.then(
      (value) => isWanted && setAnswer({ key, value }),
      (error) => isWanted && setAnswer((old) => ({ key, error, value: old.key === key ? old.value : undefined })),
    )
    return () => void (isWanted = false)
  }, [key, tick])
  return answer.key === key ? answer : {}
}
